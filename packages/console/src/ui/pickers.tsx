import type { ReactNode } from "react";
import { useConsole } from "../context.ts";
import { goTo, usePlace } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { Combobox, NEW, useSearchText, type Option, type PickerProps } from "./combobox.tsx";
import { TextField } from "./field.tsx";

export function optionOf(id: string | undefined): Option | null {
  return id === undefined ? null : { id, label: id };
}

export function PersonPicker(props: PickerProps): ReactNode {
  const text = useSearchText();
  const { data, error } = useAdminQuery("people", { search: text.search }, { isExact: true });
  const options = data?.map(({ id, name, detail }) => ({ id, label: name, detail }));
  return (
    <Combobox placeholder="Search by name" {...props} {...text} options={options} error={error} />
  );
}

/** The app keeps its service accounts, so there is no list to search. */
export function ServicePicker({
  value,
  onChange,
  required,
}: Pick<PickerProps, "value" | "onChange" | "required">): ReactNode {
  return (
    <TextField
      label="Service account"
      placeholder="Its id in the app"
      required={required}
      spellCheck={false}
      autoCapitalize="none"
      value={value?.id ?? ""}
      onChange={(id) => onChange(optionOf(id || undefined))}
    />
  );
}

export function RolePicker({
  mayBeNew,
  ...props
}: PickerProps & { mayBeNew?: boolean }): ReactNode {
  const text = useSearchText();
  const { data, error } = useAdminQuery("roles", { search: text.search }, { isExact: true });
  const options = data?.items.map(({ name }): Option => ({ id: name, label: name }));
  const name = text.search.trim();
  if (mayBeNew && name !== "" && !options?.some(({ id }) => id === name))
    options?.push({ id: name, label: name, detail: NEW });
  return (
    <Combobox placeholder="Search roles" {...props} {...text} options={options} error={error} />
  );
}

/** Narrows a list to one role, which it keeps in the URL. */
export function RoleFilter(): ReactNode {
  const { screen, role } = usePlace();
  return (
    <RolePicker
      label="Of the role"
      placeholder="Any"
      value={optionOf(role)}
      onChange={(option) => goTo(screen, option?.id)}
    />
  );
}

export function RecordPicker({
  resource,
  ...props
}: PickerProps & { resource: string }): ReactNode {
  const hasModel = useConsole().overview.catalog.resources.some(
    (it) => it.name === resource && it.hasModel,
  );
  const text = useSearchText();
  const { data, error } = useAdminQuery(
    "records",
    { resource, search: text.search },
    { isExact: true, enabled: hasModel },
  );
  if (hasModel) return <Combobox {...props} {...text} options={data} error={error} />;
  const { label, value, onChange, placeholder } = props;
  return (
    <TextField
      label={label}
      hint="Its id"
      placeholder={placeholder}
      value={value?.id ?? ""}
      onChange={(id) => onChange(optionOf(id || undefined))}
    />
  );
}
