export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

export function verbOf(action: string): string {
  return action === "show" ? "see" : action;
}

export function timeInWords(iso: string): string {
  return new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });
}

/** An ISO time as a `datetime-local` input holds it. */
export function toLocalInput(iso: string | Date | undefined): string {
  if (iso === undefined) return "";
  const time = new Date(iso);
  return new Date(+time - time.getTimezoneOffset() * 60_000)
    .toISOString()
    .replace(/((:00)?\.000)?Z$/, "");
}

export function fromLocalInput(value: string): string | undefined {
  if (value === "") return undefined;
  // One that is no time goes on as it is, to be refused. Dropping it would mean "for ever".
  return Number.isNaN(Date.parse(value)) ? value : new Date(value).toISOString();
}
