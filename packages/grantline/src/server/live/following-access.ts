import { DECISIONS, SESSION } from "../access/internals.ts";
import type { Access } from "../types.ts";

type Method = (...args: never[]) => unknown;
type ValueName = {
  [Name in keyof Access]: Access[Name] extends Method ? never : Name;
}[keyof Access];

/** Where the calls and reads of a following access go. */
export interface Followed {
  latest(): Access;
  db(): object;
  method(name: keyof Access): Method;
}

const FOLLOWED = Symbol("followed access");
const VALUES = Object.keys({
  user: true,
  isMember: true,
  tenant: true,
  revision: true,
  request: true,
  now: true,
} satisfies Record<Exclude<ValueName, "db">, true>);

type Holder = { [FOLLOWED]: Followed };

function latestValue(key: PropertyKey): PropertyDescriptor {
  return {
    enumerable: typeof key === "string",
    get(this: Holder): unknown {
      return this[FOLLOWED].latest()[key as keyof Access];
    },
  };
}

// Every guarded call makes such an access, and getters of its own would cost more than its check.
const GETTERS: PropertyDescriptorMap = {
  ...Object.fromEntries([...VALUES, DECISIONS, SESSION].map((key) => [key, latestValue(key)])),
  db: {
    get(this: Holder): object {
      return this[FOLLOWED].db();
    },
  },
};

/** An access that has the values of the latest one, whichever that is by then. */
export function followingAccess(followed: Followed): Access {
  const access: Record<string, unknown> = Object.defineProperty({}, FOLLOWED, { value: followed });
  Object.defineProperties(access, GETTERS);
  for (const name in followed.latest())
    if (!Object.hasOwn(GETTERS, name)) access[name] = followed.method(name as keyof Access);
  return access as unknown as Access;
}
