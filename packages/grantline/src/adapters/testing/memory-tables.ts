import { randomUUID } from "node:crypto";
import { isUserKey } from "../../core/catalog/keys.ts";
import type { Row } from "../../core/rules/types.ts";
import { readTableRoles } from "../../data/sql/table-roles/read-roles.ts";
import type { Origin } from "../../server/store/origins.ts";
import {
  COMMON_SHARD,
  WHOLE_TABLE,
  type Head,
  type LoggedChange,
  type Tables,
} from "../../server/store/tables.ts";

/** The policy's tables for one process. All rows are in the common shard, and nothing needs a lock. */
export function memoryTables(hasAppTables: boolean): Tables {
  const rows = new Map<number, Row>();
  const log: (LoggedChange & Origin)[] = [];
  let head: Head = {
    revision: 0,
    stamp: randomUUID(),
    salt: randomUUID(),
    epoch: "",
    isUpgraded: true,
  };

  return {
    readHead: () => Promise.resolve(head),
    lockHead: () => Promise.resolve(head),
    holdHead: () => Promise.resolve(),
    announceUsers: () => Promise.resolve(),
    announceRows: () => Promise.resolve(),
    readTableRoles: hasAppTables ? readTableRoles : () => Promise.resolve([]),

    readShard(_, shard) {
      const isFilled = shard === COMMON_SHARD || shard === WHOLE_TABLE;
      return Promise.resolve({ head, continues: true, rows: isFilled ? [...rows.values()] : [] });
    },

    readChanges(_, known) {
      const changes = log.filter(({ revision }) => revision > known.revision);
      return Promise.resolve({ head, continues: true, changes, reloads: [] });
    },

    readRowsNaming(_, { subjects = [], objects = [] }) {
      const isNamed = ({ ptype, values }: Row): boolean =>
        subjects.includes(values[0]!) || (ptype === "p" && objects.includes(values[2]!));
      return Promise.resolve([...rows.values()].filter(isNamed));
    },

    readOrigins(_, { ids, added }) {
      const found = log.filter((it) => it.added === added && ids.includes(it.row.id));
      return Promise.resolve(new Map(found.map((it) => [it.row.id, it])));
    },

    readRuledNames(_, { resources, users }) {
      const column = (at: number): string[] => [...rows.values()].map(({ values }) => values[at]!);
      return Promise.resolve({
        objects: column(2).filter((key) => resources.some((it) => key.startsWith(`${it}/`))),
        subjects: users ? column(0).filter(isUserKey) : [],
      });
    },

    writeDiff(_, { removed, added }, { author, note = null }) {
      head = { ...head, revision: head.revision + 1, stamp: randomUUID() };
      const place = { revision: head.revision, shard: COMMON_SHARD, author, note };
      for (const id of removed) {
        log.push({ ...place, added: false, row: rows.get(id)! });
        rows.delete(id);
      }
      for (const content of added) {
        const row = { ...content, id: log.length + 1 };
        log.push({ ...place, added: true, row });
        rows.set(row.id, row);
      }
      return Promise.resolve(head.revision);
    },
  };
}
