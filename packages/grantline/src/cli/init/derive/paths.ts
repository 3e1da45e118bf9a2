import { MAX_RELATION_DEPTH } from "../../../core/catalog/attributes.ts";
import type { Model, ModelRelation } from "../../../core/catalog/data-model.ts";
import { wordsOf } from "./names.ts";

/** The way from a model's row to the column that says whose it is. */
export interface Path {
  /** Relations, and then the column. */
  steps: string[];
  /** Whether a row may have none. */
  isOptional: boolean;
}

/** The relations of which a model holds the key. */
export function parentsOf({ relations }: Model): [string, ModelRelation][] {
  return Object.entries(relations).filter(([, { from }]) => from.length > 0);
}

/** Whether a column or a relation says whose own a row is, as against who last touched it. */
function namesOwner(name: string): boolean {
  return /^(user|owner|author|creator|created by|issuer|assignee)( user)?( id)?$/.test(
    wordsOf(name),
  );
}

/** The columns with the user whose own a row is. Once it has an owner, it is not its creator's. */
export function ownerColumnsOf(model: Model, user: Model | undefined): string[] {
  if (!user) return [];
  if (model === user) return [...user.key];
  const all = columnsReferringTo(model, user).filter(namesOwner);
  const hasOwner = all.some((it) => /^(user|owner)\b/.test(wordsOf(it)));
  return all.filter((it) => !hasOwner || !/^creat/.test(wordsOf(it)));
}

/** Each model that a path passes, with the start of the path up to it, such as "group.". */
export function modelsOnPath(
  from: Model,
  path: string,
  all: readonly Model[],
): [prefix: string, Model][] {
  let [prefix, at] = ["", from];
  return path
    .split(".")
    .slice(0, -1)
    .map((step) => {
      const { model } = at.relations[step]!;
      at = all.find(({ name }) => name === model)!;
      return [(prefix += `${step}.`), at];
    });
}

/** The models that hold a one-to-one key to this one. */
export function holdersOf({ relations }: Model): string[] {
  return Object.values(relations).flatMap((it) => (it.from.length > 0 || it.list ? [] : it.model));
}

/** `currentTeam` is where someone last worked, and not whose the row is. */
export function isPassingChoice(name: string): boolean {
  return /^(current|active|default|last|selected)\b/.test(wordsOf(name));
}

/** The columns that hold the key of `target`, by a relation. */
export function columnsReferringTo(model: Model, target: Model): string[] {
  return parentsOf(model)
    .filter(([, it]) => it.model === target.name && it.to.join() === target.key.join())
    .flatMap(([, { from }]) => (from.length === 1 ? from : []));
}

/** Whether a column is a foreign key to something other than the key of `target`, whatever its name. */
export function refersElsewhere(model: Model, column: string, target: Model): boolean {
  return (
    !columnsReferringTo(model, target).includes(column) &&
    parentsOf(model).some(([, { from, to }]) => {
      const isSameName = to[0] === column && !target.fields[column];
      return from.join() === column && !isSameName;
    })
  );
}

type ColumnOf = (model: Model) => string | undefined;

/**
 * Each model's path, from its own column or through its parents. A path that every row has comes
 * before one that may be null, then one through a parent that the row is deleted with, and then the shortest.
 */
export function pathsThroughParents(
  models: readonly Model[],
  user: Model | undefined,
  columnOf: ColumnOf,
): Map<string, Path> {
  const shortest = shortestPaths(models, user, columnOf, () => true);
  const leadsOn = (
    from: Model,
    { model: name }: ModelRelation,
    mayBeOptional: boolean,
  ): boolean => {
    const path = shortest.get(name);
    if (!path || name === from.name || name === user?.name) return false;
    const parent = models.find((it) => it.name === name)!;
    return (
      path.steps.length <= MAX_RELATION_DEPTH &&
      (mayBeOptional || !path.isOptional) &&
      !modelsOnPath(parent, path.steps.join("."), models).some(([, it]) => it === from)
    );
  };
  // A booking's reference is the booking's, though it also names the credential that made it.
  const mayFollow = (model: Model, relation: ModelRelation): boolean => {
    const isOptional = !!shortest.get(model.name)?.isOptional;
    return (
      relation.onDelete === "Cascade" ||
      !parentsOf(model).some(
        ([name, it]) =>
          it.onDelete === "Cascade" &&
          !isPassingChoice(name) &&
          (!it.optional || (relation.optional && holdersOf(model).length === 0)) &&
          leadsOn(model, it, isOptional),
      )
    );
  };
  return shortestPaths(models, user, columnOf, mayFollow);
}

function shortestPaths(
  models: readonly Model[],
  user: Model | undefined,
  columnOf: ColumnOf,
  mayFollow: (model: Model, relation: ModelRelation) => boolean,
): Map<string, Path> {
  const paths = new Map<string, Path>();
  function waysOf(model: Model): Path[] {
    const column = columnOf(model);
    const own = column ? [{ steps: [column], isOptional: !!model.fields[column]!.optional }] : [];
    const inherited = parentsOf(model)
      .filter(([name, it]) => (it.model === user?.name ? namesOwner(name) : !isPassingChoice(name)))
      // A row that another holds is that one's, and not that of something it merely may refer to.
      .filter(([, { optional }]) => !optional || holdersOf(model).length === 0)
      .filter(([, it]) => mayFollow(model, it))
      .sort(([, a], [, b]) => weaknessOf(a) - weaknessOf(b))
      .flatMap(([name, { model: parent, optional = false }]) => {
        const path = paths.get(parent);
        if (!path || path.steps.length > MAX_RELATION_DEPTH) return [];
        return [{ steps: [name, ...path.steps], isOptional: optional || path.isOptional }];
      });
    return [...own, ...inherited];
  }

  for (const mayBeOptional of [false, true]) {
    for (let depth = 0; depth <= MAX_RELATION_DEPTH; depth++) {
      const found = models
        .filter(({ name }) => !paths.has(name))
        .map(
          (it) => [it.name, waysOf(it).find((way) => mayBeOptional || !way.isOptional)] as const,
        );
      for (const [name, path] of found) if (path) paths.set(name, path);
    }
  }
  return paths;
}

/** A row most likely belongs to a parent that it must have, and that it is deleted with. */
function weaknessOf({ optional, onDelete }: ModelRelation): number {
  return (optional ? 2 : 0) + (onDelete === "Cascade" ? 0 : 1);
}
