import { numfmt } from "@univerjs/core";
import type { Anchor } from "../host/anchor";
import { mapCells } from "../host/areas";
import type { AxisRecord, ChartRecord, SeriesRecord } from "../host/records";

const MARGIN = { left: 62, right: 18, top: 32, bottom: 42 };
const COLORS = ["#4472C4", "#ED7D31", "#7F7F7F", "#70AD47"];
const TEXT = { fill: "#595959", "text-anchor": "middle" };

function node(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const created = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, String(value));
  created.textContent = text;
  return created;
}

function valuesOf(anchor: Anchor | undefined): unknown[] {
  const area = anchor?.areaOrNull;
  return anchor && area ? mapCells(area, (row, column) => anchor.sheet.cells.value(row, column)).flat() : [];
}

/** As in Excel, errors and blanks are left out, text plots as 0, and text among the X values numbers the points. */
function pointsOf(series: SeriesRecord): { x: number; y: number }[] {
  const xs = valuesOf(series.x);
  const numbered = xs.length === 0 || xs.some((x) => typeof x === "string");
  return valuesOf(series.y).flatMap((value, index) => {
    const [x, y] = [numbered ? index + 1 : xs[index], typeof value === "string" ? 0 : value];
    return typeof x === "number" && typeof y === "number" ? [{ x, y }] : [];
  });
}

/** Round ticks that span the values and 0, and the pixel of any value. */
function scale(
  values: number[],
  from: number,
  to: number,
): { ticks: number[]; pixel(value: number): number } {
  const low = values.reduce((a, b) => Math.min(a, b), 0);
  const span = values.reduce((a, b) => Math.max(a, b), 0) - low || 1;
  const decade = 10 ** Math.floor(Math.log10(span / 6));
  const step = decade * ([1, 2, 5].find((factor) => span / (decade * factor) <= 6) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.ceil((low + span) / step) - first;
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    pixel: (value) => from + ((value / step - first) / steps) * (to - from),
  };
}

const label = (axis: AxisRecord, value: number): string =>
  numfmt.format(axis.numberFormat ?? "General", value);

/** A sketch of a recorded XY chart, from the present values of its cells. */
export function chartSvg(chart: ChartRecord, width: number, height: number): SVGElement {
  const lines = chart.series.map((series, index) => ({
    name: series.name,
    color: series.color ?? COLORS[index % COLORS.length] ?? "",
    points: pointsOf(series),
  }));
  const all = lines.flatMap(({ points }) => points);
  const [left, right] = [MARGIN.left, width - MARGIN.right];
  const [top, bottom] = [MARGIN.top, height - MARGIN.bottom - (chart.legend.visible ? 16 : 0)];
  const x = scale(
    all.map((point) => point.x),
    left,
    right,
  );
  const y = scale(
    all.map((point) => point.y),
    bottom,
    top,
  );

  const legend = node("text", { ...TEXT, x: width / 2, y: height - 8 });
  if (chart.legend.visible)
    legend.append(...lines.map(({ name, color }) => node("tspan", { fill: color, dx: 10 }, `— ${name}`)));
  const svg = node("svg", {
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": chart.title ?? chart.name,
  });
  svg.append(
    node("text", { ...TEXT, x: width / 2, y: 20, "font-size": 14 }, chart.title),
    node("text", { ...TEXT, x: (left + right) / 2, y: bottom + 33 }, chart.xAxis.title),
    node(
      "text",
      { ...TEXT, transform: `translate(15 ${(top + bottom) / 2}) rotate(-90)` },
      chart.yAxis.title,
    ),
    ...x.ticks.map((tick) =>
      node("text", { ...TEXT, x: x.pixel(tick), y: bottom + 15 }, label(chart.xAxis, tick)),
    ),
    ...y.ticks.flatMap((tick) => [
      node("path", { d: `M${left} ${y.pixel(tick)}H${right}`, stroke: tick === 0 ? "#A6A6A6" : "#E6E6E6" }),
      node(
        "text",
        { ...TEXT, "text-anchor": "end", x: left - 6, y: y.pixel(tick) + 4 },
        label(chart.yAxis, tick),
      ),
    ]),
    ...lines.map(({ color, points }) =>
      node("polyline", {
        points: points.map((point) => `${x.pixel(point.x)},${y.pixel(point.y)}`).join(" "),
        fill: "none",
        stroke: color,
        "stroke-width": 2,
      }),
    ),
    legend,
  );
  return svg;
}
