const UTC = "UTC";

const OFFSET = /([+-])(\d\d):(\d\d)(?::(\d\d))?/;

interface Formats {
  timeZone: string;
  offset: Intl.DateTimeFormat;
  name: Intl.DateTimeFormat;
}

/** They are slow to make, and a page of sentences is in one zone. */
let lastFormats: Formats | undefined;

/** "2031-02-03 09:30 GMT+1". It names the zone, and is in UTC if this runtime lacks that zone. */
export function timeInWords(time: number, timeZone = UTC): string {
  const formats = timeZone === UTC ? undefined : formatsFor(timeZone);
  const shifted = formats ? time + offsetIn(zonePart(formats.offset, time)) : time;
  const [day, clock = ""] = new Date(shifted).toISOString().split("T");
  const zone = formats ? zonePart(formats.name, time) : UTC;
  return `${day} ${clock.replace(/(:00)?\.000Z$|Z$/, "")} ${zone}`;
}

function formatsFor(timeZone: string): Formats | undefined {
  if (lastFormats?.timeZone === timeZone) return lastFormats;
  try {
    return (lastFormats = {
      timeZone,
      offset: new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
      name: new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "short" }),
    });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function zonePart(format: Intl.DateTimeFormat, time: number): string {
  return format.formatToParts(time).find(({ type }) => type === "timeZoneName")!.value;
}

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  return (sign === "-" ? -1_000 : 1_000) * ((+hours * 60 + +minutes) * 60 + +seconds);
}
