import { writeFileSync } from "node:fs";
import type { Times } from "./compare.ts";

/** Writes the manual's chart: each contender's speed as a share of the fastest one's. */
export function drawChart(title: string, times: Times): void {
  const rows = Object.entries(times).sort(([, a], [, b]) => a - b);
  const fastest = Math.min(...Object.values(times));
  const bars = rows.map(([name, time], row) => {
    const [y, width] = [58 + row * 30, Math.max(2, Math.round((380 * fastest) / time))];
    return `  <text x="250" y="${y + 15}" text-anchor="end">${name}</text>
  <rect x="260" y="${y}" width="${width}" height="20" fill="${name.startsWith("Mishap") ? "#2f6a45" : "#aab2a5"}"/>
  <text x="${268 + width}" y="${y + 15}">${Math.round(time).toLocaleString("en")} ns</text>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${70 + rows.length * 30}" font-family="sans-serif" font-size="14" fill="#20291f">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="white"/>
  <text x="16" y="24" font-weight="bold">${title}</text>
  <text x="16" y="43" fill="#5d6858">Operations per second: longer is faster. Each label is the time for one.</text>
${bars.join("\n")}
</svg>
`;
  writeFileSync(new URL("../docs/benchmarks.svg", import.meta.url), svg);
}
