import { applying, compilerFor, Open, type Fold } from "../../core/compile/matcher/fold.ts";
import { isForbiddenMember, OPERATIONS } from "../../core/compile/matcher/operations.ts";
import type { Term } from "../../core/snapshot/term.ts";
import type { Syntax } from "../../core/syntax/syntax.ts";

type ContextFold = Fold<object, undefined>;

const context: ContextFold = (given) => given;

/** Every name is a member of the context, which is known in full. */
const compile = compilerFor<object, undefined>({
  variable: (path) => (path === "NaN" ? [() => NaN, []] : [context, path.split(".")]),
  call({ name, args, at }): ContextFold {
    const dot = name.lastIndexOf(".");
    const owner = dot < 0 ? context : compile({ at, kind: "path", path: name.slice(0, dot) });
    const call = (target: unknown, ...values: unknown[]): unknown =>
      callMember(target, name.slice(dot + 1), values);
    return applying(name, call, [owner, ...args.map((it) => compile(it))]);
  },
});

/** An expression as a function of an object that holds its names. It generates no code. */
export function contextClosure(syntax: Syntax): (context: object) => unknown {
  const fold = compile(syntax);
  return (given) => {
    const value = fold(given, undefined);
    // With nothing unknown, only a failure leaves a value open.
    if (value instanceof Open) throw new Error(failureIn(value.term));
    return value;
  };
}

/** Calls a function that the app put in the context, or one of the methods that any matcher has. */
function callMember(target: unknown, name: string, values: unknown[]): unknown {
  const own = ownFunction(target, name);
  const builtIn = OPERATIONS.get(`.${name}`) as ((...values: unknown[]) => unknown) | undefined;
  if (!own && !builtIn) throw new Error(`The context has no function ${name}.`);
  const result = own ? own.apply(target, values) : builtIn!(target, ...values);
  if (typeof (result as Partial<Promise<unknown>> | null)?.then !== "function") return result;
  (result as Promise<unknown>).then(undefined, () => undefined);
  throw new Error(`${name} gave a promise. An expression's functions must be synchronous.`);
}

function ownFunction(
  target: unknown,
  name: string,
): ((...values: unknown[]) => unknown) | undefined {
  if (typeof target !== "object" || target === null || isForbiddenMember(name)) return undefined;
  // An array, a date or a map has methods that change it.
  const isAppObject = Object.prototype.toString.call(target) === "[object Object]";
  if (!Object.hasOwn(target, name) && (!isAppObject || name in Object.prototype)) return undefined;
  const found = (target as Record<string, unknown>)[name];
  return typeof found === "function" ? (found as () => unknown) : undefined;
}

function failureIn(term: Term): string | undefined {
  if (typeof term !== "object" || term === null || term[0] === "value") return undefined;
  return term[0] === "fail" ? term[1] : (term as readonly Term[]).map(failureIn).find(Boolean);
}
