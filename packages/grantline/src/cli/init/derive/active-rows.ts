import type { Model } from "../../../core/catalog/data-model.ts";
import { wordsOf } from "./names.ts";

/** What a column must hold while its row, a user or a membership, counts. */
export type ActiveTest = { field: string } & (
  { is: "set" | "unset" | "past" } | { is: "among"; values: string[] }
);

const OFF =
  "disabled|banned|blocked|suspended|deleted|deactivated|archived|removed|revoked|locked|inactive|pending|left";
const ON = "active|enabled|accepted|approved|confirmed|joined";

const FLAG_OFF = new RegExp(`^(is )?(${OFF})$`);
const FLAG_ON = new RegExp(`^(is |has )?(${ON})$`);
const TIME_OFF = new RegExp(`^(${OFF})( at| on)?$`);
const TIME_END = new RegExp(`^(${OFF}) until$`);
const TIME_ON = /^(accepted|approved|joined)( at| on)?$/;
const VALUE_OFF = new RegExp(
  `\\b(${OFF}|invited|requested|rejected|declined|expired|cancell?ed|none)\\b`,
);

/** Whether an enum's value says that its row does not count. */
export function isOffValue(value: string): boolean {
  return VALUE_OFF.test(wordsOf(value));
}

export function activeTestsOf({ fields }: Model): ActiveTest[] {
  return Object.entries(fields).flatMap(([field, column]): ActiveTest[] => {
    const { type, optional, list, values } = column;
    const words = wordsOf(field);
    if (list) return [];
    if (type === "Boolean" && FLAG_OFF.test(words)) return [{ field, is: "unset" }];
    if (type === "Boolean" && FLAG_ON.test(words)) return [{ field, is: "set" }];
    if (type === "DateTime" && optional) {
      if (TIME_OFF.test(words)) return [{ field, is: "unset" }];
      if (TIME_ON.test(words)) return [{ field, is: "set" }];
      if (TIME_END.test(words)) return [{ field, is: "past" }];
    }
    if (!/^((account|user|member|membership|invite|invitation) )?(status|state)$/.test(words))
      return [];
    return values?.some(isOffValue)
      ? [{ field, is: "among", values: values.filter((it) => !isOffValue(it)) }]
      : [];
  });
}
