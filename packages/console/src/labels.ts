import type { ResourceDescription } from "./client.ts";
import { useConsole } from "./context.ts";
import type { Choice } from "./ui/field.tsx";

interface Label {
  label: string;
  description?: string | undefined;
}

/** The catalog's words. A name that it lacks, as in an old log entry, stands for itself. */
interface Labels {
  resource: (name: string) => Label;
  /** With no such resource: every label that the action has. */
  action: (resource: string, name: string) => Label;
  field: (resource: string, name: string) => Label;
  /** "see posts", "manage the policy". */
  access: (resource: string, action: string) => string;
  resourceChoices: Choice[];
  /** With no such resource: the actions of all. */
  actionChoices: (resource: string) => Choice[];
}

export function useLabels(): Labels {
  const { resources } = useConsole().overview.catalog;
  const find = (resource: string): ResourceDescription | undefined =>
    resources.find(({ name }) => name === resource);
  const actionsOf = (resource: string): ResourceDescription["actions"] =>
    find(resource)?.actions ?? resources.flatMap(({ actions }) => actions);

  const labels: Labels = {
    resource: (name) => find(name) ?? { label: name },
    action(resource, name) {
      const actions = actionsOf(resource).filter((it) => it.name === name);
      if (find(resource) && actions[0]) return actions[0];
      return { label: [...new Set(actions.map(({ label }) => label))].join(" or ") || name };
    },
    field: (resource, name) =>
      find(resource)?.fields.find((it) => it.name === name) ?? { label: name },
    access: (resource, action) =>
      `${labels.action(resource, action).label} ${resource === "policy" ? "the " : ""}${labels.resource(resource).label}`,
    resourceChoices: resources.map(({ name, label }) => [name, label]),
    actionChoices: (resource) =>
      [...new Set(actionsOf(resource).map(({ name }) => name))].map((name) => [
        name,
        labels.action(resource, name).label,
      ]),
  };
  return labels;
}
