import type { ReactElement } from "react";
import type { Point } from "../../src/exlar/plots";
import { formatNumber } from "../format";

const [WIDTH, HEIGHT] = [300, 140];
const FRAME = { left: 54, right: WIDTH - 14, top: 8, bottom: HEIGHT - 32 };

/** Round steps that cover the values and 0. */
function ticksFor(values: number[]): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((each) => each * power >= rough) ?? 10) * power;
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(1, Math.ceil(high / step - 1e-9) - first);
  return Array.from({ length: count + 1 }, (_, index) => (first + index) * step);
}

function scale(ticks: number[], from: number, to: number): (value: number) => number {
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  return (value) => from + ((value - low) / (high - low)) * (to - from);
}

export function Plot({
  title,
  xTitle,
  yTitle,
  points,
}: Record<"title" | "xTitle" | "yTitle", string> & { points: Point[] }): ReactElement {
  const { left, right, top, bottom } = FRAME;
  const [across, up] = [ticksFor(points.map(([x]) => x)), ticksFor(points.map(([, y]) => y))];
  const [toX, toY] = [scale(across, left, right), scale(up, bottom, top)];
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={title}>
        {up.map((tick) => (
          <g key={tick}>
            <line className={tick ? "grid" : "axis"} x1={left} x2={right} y1={toY(tick)} y2={toY(tick)} />
            <text x={left - 4} y={toY(tick) + 3} textAnchor="end">
              {formatNumber(tick)}
            </text>
          </g>
        ))}
        {across.map((tick) => (
          <g key={tick}>
            <line className={tick ? "grid" : "axis"} x1={toX(tick)} x2={toX(tick)} y1={top} y2={bottom} />
            <text x={toX(tick)} y={bottom + 13} textAnchor="middle">
              {formatNumber(tick)}
            </text>
          </g>
        ))}
        <text x={(left + right) / 2} y={HEIGHT - 4} textAnchor="middle">
          {xTitle}
        </text>
        <text transform={`translate(10 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
          {yTitle}
        </text>
        <polyline className="trace" points={points.map(([x, y]) => `${toX(x)},${toY(y)}`).join(" ")} />
      </svg>
    </figure>
  );
}
