import type { Member, RuleGrantee } from "../catalog/keys.ts";
import type { GivenId } from "../catalog/record-id.ts";
import type {
  ActionName,
  AnyCatalog,
  ConditionRecord,
  ContextOf,
  FactsOf,
  FieldName,
  IdOf,
  ResourceName,
  SubjectOf,
} from "../catalog/types.ts";
import {
  conditionText,
  type AfterBuilder,
  type ConditionBuilder,
} from "../conditions/condition-builder.ts";
import { encodeMembership, encodeRule } from "./encode.ts";
import { recordText, scopeOf } from "./rule-scope.ts";
import type { Change, Rule } from "./types.ts";

type AnyAction<C extends AnyCatalog> = {
  [R in ResourceName<C>]: ActionName<C, R>;
}[ResourceName<C>];

type Actions<C extends AnyCatalog, R> = R extends "*" ? AnyAction<C> : ActionName<C, R>;

/** What narrows a rule in `definePolicy`. */
export interface RuleOptions<C extends AnyCatalog, R> extends Pick<
  Rule,
  "tenant" | "until" | "reason"
> {
  record?: IdOf<C, R>;
  fields?: readonly FieldName<C, R>[];
  when?: ConditionBuilder<ConditionRecord<C, R>, SubjectOf<C>, ContextOf<C>, FactsOf<C>>;
  /** What an update must lead to, or `true` for anything. With it, `when` is about the old row alone. */
  after?: AfterBuilder<ConditionRecord<C, R>, SubjectOf<C>, ContextOf<C>, FactsOf<C>> | true;
}

type AddRule<C extends AnyCatalog, Builder> = <R extends ResourceName<C> | "*">(
  actions: NoInfer<Actions<C, R> | readonly Actions<C, R>[] | "*">,
  resource: R,
  options?: NoInfer<RuleOptions<C, R>>,
) => Builder;

/** Adds rules and roles to one role, user or service account. */
export interface GranteeBuilder<C extends AnyCatalog> {
  allow: AddRule<C, GranteeBuilder<C>>;
  deny: AddRule<C, GranteeBuilder<C>>;
  /** Gives a user a role, or lets a role inherit another. */
  is(role: string, options?: Pick<Rule, "tenant" | "until">): GranteeBuilder<C>;
}

/** Adds rules to an audience. */
export interface AudienceBuilder<C extends AnyCatalog> {
  allow: AddRule<C, AudienceBuilder<C>>;
  deny: AddRule<C, AudienceBuilder<C>>;
}

export interface PolicyBuilder<C extends AnyCatalog> {
  role: (name: string) => GranteeBuilder<C>;
  user: (id: string) => GranteeBuilder<C>;
  service: (id: string) => GranteeBuilder<C>;
  /** Every user who has a role in the tenant. */
  members: () => AudienceBuilder<C>;
  /** Every user, from outside the tenant too. */
  signedIn: () => AudienceBuilder<C>;
  /** Every caller, visitors too. */
  anyone: () => AudienceBuilder<C>;
}

/** Writes rules in code, checked by the compiler and then against the catalog. */
export function definePolicy<C extends AnyCatalog>(
  catalog: C,
  define: (builder: PolicyBuilder<C>) => void,
): Change[] {
  const changes: Change[] = [];

  function builderFor(to: RuleGrantee): GranteeBuilder<C> {
    const add =
      (effect: Rule["effect"]): AddRule<C, GranteeBuilder<C>> =>
      (actions, resource, { when, after, ...options } = {}) => {
        for (const action of [actions].flat() as string[]) {
          const rule = { ...options, effect, to, resource, action } as Rule;
          if (when) rule.when = conditionText(when);
          const given = options.record as GivenId | undefined;
          // A change is plain JSON, which a BigInt is not.
          if (typeof given === "object" || typeof given === "bigint")
            rule.record = recordText(scopeOf(catalog.schema, resource, action), given);
          if (after !== undefined) rule.after = after === true || conditionText(after);
          encodeRule(catalog.schema, rule);
          changes.push({ type: "addRule", rule });
        }
        return builder;
      };
    const builder: GranteeBuilder<C> = {
      allow: add("allow"),
      deny: add("deny"),
      is(role, options) {
        const membership = { ...options, member: to as Member, role };
        encodeMembership(catalog.schema, membership);
        changes.push({ type: "addMember", membership });
        return builder;
      },
    };
    return builder;
  }

  define({
    role: (role) => builderFor({ role }),
    user: (user) => builderFor({ user }),
    service: (service) => builderFor({ service }),
    members: () => builderFor({ audience: "members" }),
    signedIn: () => builderFor({ audience: "signedIn" }),
    anyone: () => builderFor({ audience: "anyone" }),
  });
  return changes;
}
