import { useState, type ReactNode } from "react";
import type { Inputs } from "../client.ts";
import { useConsole } from "../context.ts";
import type { Option } from "../ui/combobox.tsx";
import { CHOOSE, SelectField, type Choice } from "../ui/field.tsx";
import { RecordPicker } from "../ui/pickers.tsx";
import { verbOf } from "../words.ts";

/** The fields of a question about access, and the question once it is whole. */
export function useQuestion(): [Inputs["whoCan"] | undefined, ReactNode] {
  const { resources } = useConsole().overview.catalog;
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
        value={resource}
        choices={[CHOOSE, ...resources.map(({ name }): Choice => [name, name])]}
        onChange={(name) => {
          setResource(name);
          setRecord(null);
        }}
      />
      <SelectField
        label="Action"
        value={action?.name ?? ""}
        choices={[CHOOSE, ...actions.map(({ name }): Choice => [name, verbOf(name)])]}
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
          value={field ?? ""}
          choices={[["", "The whole record"], ...action.fields.map((it): Choice => [it, it])]}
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
