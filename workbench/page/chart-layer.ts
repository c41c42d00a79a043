import { lastColumn, lastRow } from "../host/areas";
import type { SheetModel } from "../host/sheet";
import { chartSvg } from "./chart-svg";

const SCROLLBAR_WIDTH = 12;

const layer = Object.assign(document.createElement("div"), { id: "charts" });

/** Univer has no charts, so the active sheet's are drawn over its canvas. */
export function drawCharts(sheet: SheetModel): void {
  const canvas = document.querySelector('#grid canvas[id^="univer-sheet-main-canvas"]');
  if (!canvas || sheet.charts.length === 0) return layer.remove();
  const { facade } = sheet;
  const rect = (row: number, column: number): DOMRect => facade.getRange(row, column).getCellRect();
  const zoom = facade.getZoom();
  const scroll = facade.getScrollState();
  const headers = rect(0, 0);
  const corner = rect(scroll.sheetViewStartRow, scroll.sheetViewStartColumn);

  const svgs = sheet.charts.map((chart) => {
    const area = chart.position.areaOrNull ?? chart.position.origin;
    const [first, last] = [rect(area.row, area.column), rect(lastRow(area), lastColumn(area))];
    const [width, height] = [last.right - first.left, last.bottom - first.top];
    const svg = chartSvg(chart, width, height);
    Object.assign(svg.style, {
      left: `${(first.left - corner.left - scroll.offsetX) * zoom}px`,
      top: `${(first.top - corner.top - scroll.offsetY) * zoom}px`,
      width: `${width * zoom}px`,
      height: `${height * zoom}px`,
    });
    return svg;
  });
  layer.style.inset = `${headers.top * zoom}px ${SCROLLBAR_WIDTH}px ${SCROLLBAR_WIDTH}px ${headers.left * zoom}px`;
  layer.replaceChildren(...svgs);
  canvas.after(layer);
}
