// The console shows a time only once its data has loaded, so a server never renders one in its own zone.

/** The viewer's zone, such as `Europe/Berlin`. */
export function viewerZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** "2031-02-03 09:30:15 GMT+1", as in the server's sentences. */
export function timeInWords(iso: string): string {
  const parts = new Intl.DateTimeFormat("en-US", { timeZoneName: "short" }).formatToParts(
    new Date(iso),
  );
  const local = toLocalInput(iso)
    .replace("T", " ")
    .replace(/\.\d+$/, "");
  return `${local} ${parts.find(({ type }) => type === "timeZoneName")!.value}`;
}

/** Help text for an input that takes a time. */
export function zoneHint(): string {
  return `In your time zone, ${viewerZone()}.`;
}

/** An ISO time as a `datetime-local` input holds it. */
export function toLocalInput(iso: string | Date | undefined): string {
  if (iso === undefined) return "";
  const time = new Date(iso);
  return new Date(+time - time.getTimezoneOffset() * 60_000)
    .toISOString()
    .replace(/((:00)?\.000)?Z$/, "");
}

/** `stored` is kept if the input still shows it: when the clocks go back, two times look the same. */
export function fromLocalInput(value: string, stored?: string | Date): string | undefined {
  if (value === "") return undefined;
  if (value === toLocalInput(stored)) return new Date(stored!).toISOString();
  // One that is no time goes on as it is, to be refused. Dropping it would mean "for ever".
  return Number.isNaN(Date.parse(value)) ? value : new Date(value).toISOString();
}
