import { Fragment, useId, type ComponentProps, type ReactNode } from "react";
import { zoneHint } from "../times.ts";

interface Labelled {
  label: string;
  hint?: string | undefined;
}

interface FieldProps extends Labelled {
  children: (control: { id: string; "aria-describedby"?: string }) => ReactNode;
}

export function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="glc-field">
      <label htmlFor={id}>{label}</label>
      {children({ id, ...(hint && { "aria-describedby": `${id}-hint` }) })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

interface Bound {
  value: string;
  onChange: (value: string) => void;
}

export function TextField({
  label,
  hint,
  onChange,
  ...input
}: Labelled & Bound & Omit<ComponentProps<"input">, keyof Bound>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <input
          maxLength={200}
          {...input}
          {...control}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

export type Choice = readonly [value: string, label: string, group?: string];

export const CHOOSE: Choice = ["", "Choose…"];

type SelectProps = Bound & { choices: readonly Choice[] } & Omit<
    ComponentProps<"select">,
    keyof Bound
  >;

export function Select({ choices, onChange, ...select }: SelectProps): ReactNode {
  const optionsIn = (group: string | undefined): ReactNode =>
    choices
      .filter((it) => it[2] === group)
      .map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
  return (
    <select {...select} onChange={({ target }) => onChange(target.value)}>
      {[...new Set(choices.map(([, , group]) => group))].map((group) =>
        group === undefined ? (
          <Fragment key="">{optionsIn(group)}</Fragment>
        ) : (
          <optgroup key={group} label={group}>
            {optionsIn(group)}
          </optgroup>
        ),
      )}
    </select>
  );
}

export function SelectField({ label, hint, ...select }: Labelled & SelectProps): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <Select {...select} {...control} />}
    </Field>
  );
}

export function Radios({
  label,
  value,
  choices,
  onChange,
}: Labelled & Bound & { choices: readonly Choice[] }): ReactNode {
  const name = useId();
  return (
    <fieldset>
      <legend>{label}</legend>
      {choices.map(([choice, text]) => (
        <label key={choice}>
          <input
            type="radio"
            name={name}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />{" "}
          {text}
        </label>
      ))}
    </fieldset>
  );
}

interface CheckboxesProps {
  label: string;
  choices: readonly Choice[];
  hintFor?: (value: string) => string | undefined;
  values: readonly string[];
  onChange: (values: string[]) => void;
}

/** At least one must be ticked. */
export function Checkboxes({
  label,
  choices,
  hintFor,
  values,
  onChange,
}: CheckboxesProps): ReactNode {
  return (
    <div role="group" aria-label={label} className="glc-checkboxes">
      {choices.map(([choice, text]) => (
        <label key={choice}>
          <input
            type="checkbox"
            required={values.length === 0}
            checked={values.includes(choice)}
            onChange={({ target }) =>
              onChange(
                choices
                  .map(([it]) => it)
                  .filter((it) => (it === choice ? target.checked : values.includes(it))),
              )
            }
          />{" "}
          {text}
        </label>
      ))}
      {choices.map(
        ([choice, text]) =>
          hintFor?.(choice) && (
            <small key={choice}>
              {text}: {hintFor(choice)}
            </small>
          ),
      )}
    </div>
  );
}

export function UntilField(props: Bound): ReactNode {
  return (
    <TextField
      {...props}
      label="Ends"
      hint={`${zoneHint()} Empty means never.`}
      type="datetime-local"
      step="any"
      max="9999-12-30T00:00"
    />
  );
}
