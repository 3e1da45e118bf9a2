// A fixed locale and zone, so that the server's text and the browser's are the same.

export function formatDay(date: Date): string {
  return date.toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-GB");
}
