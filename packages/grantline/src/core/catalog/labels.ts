import type { RecordShape } from "./record-shape.ts";

/** What people read in place of a resource's names. */
export interface LabelsDefinition {
  label?: string;
}

export interface Labels {
  label: string;
}

export function readLabels(
  name: string,
  definition: LabelsDefinition,
  _names: RecordShape & { actions: readonly string[] },
): Labels {
  return { label: definition.label ?? name };
}
