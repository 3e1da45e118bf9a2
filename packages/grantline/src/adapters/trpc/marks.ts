/** How a middleware settles who may call a procedure. */
export type Mark = "guard" | "record-guard" | "signed-in" | "public";

const MARK = Symbol.for("grantline.mark");

export function mark<T extends object>(middleware: T, kind: Mark): T {
  return Object.defineProperty(middleware, MARK, { value: kind });
}

export function markOf(middleware: object): Mark | undefined {
  return (middleware as { [MARK]?: Mark })[MARK];
}
