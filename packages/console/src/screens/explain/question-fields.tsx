import { useState, type ReactNode } from "react";
import type { Inputs } from "../../client.ts";
import { useConsole } from "../../context.ts";
import { useLabels } from "../../labels.ts";
import type { Option } from "../../ui/combobox.tsx";
import { CHOOSE, SelectField, type Choice } from "../../ui/field.tsx";
import { RecordPicker } from "../../ui/pickers.tsx";

/** The fields of a question about access, and the question once it is whole. */
export function useQuestion(): [Inputs["whoCan"] | undefined, ReactNode] {
  const { resources } = useConsole().overview.catalog;
  const labels = useLabels();
  const [resource, setResource] = useState("");
  const [actionName, setAction] = useState("");
  const [record, setRecord] = useState<Option | null>(null);
  const [fieldName, setField] = useState("");
  const actions = resources.find(({ name }) => name === resource)?.actions ?? [];
  const action = actions.find(({ name }) => name === actionName);
  const field = action?.fields.find((it) => it === fieldName);

  const fields = (
    <>
      <SelectField
        label="Resource"
        hint={labels.resource(resource).description}
        value={resource}
        choices={[CHOOSE, ...labels.resourceChoices]}
        onChange={(name) => {
          setResource(name);
          setRecord(null);
        }}
      />
      <SelectField
        label="Action"
        hint={action?.description}
        value={action?.name ?? ""}
        choices={[CHOOSE, ...actions.map(({ name, label }): Choice => [name, label])]}
        onChange={setAction}
      />
      {action?.onRecord && (
        <RecordPicker
          key={resource}
          label="Record"
          placeholder="Some record"
          resource={resource}
          value={record}
          onChange={setRecord}
        />
      )}
      {!!action?.fields.length && (
        <SelectField
          label="Field"
          hint={field && labels.field(resource, field).description}
          value={field ?? ""}
          choices={[
            ["", "The whole record"],
            ...action.fields.map((it): Choice => [it, labels.field(resource, it).label]),
          ]}
          onChange={setField}
        />
      )}
    </>
  );
  return [
    action && {
      resource,
      action: action.name,
      field,
      record: action.onRecord ? record?.id : undefined,
    },
    fields,
  ];
}
