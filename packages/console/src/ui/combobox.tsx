import { useCombobox } from "downshift";
import { useEffect, useState, type ReactNode } from "react";
import { useSettled } from "./use-settled.ts";

export interface Option {
  id: string;
  label: string;
  detail?: string | undefined;
}

/** The detail of an option that does not exist yet. */
export const NEW = "new";

export interface PickerProps {
  label: string;
  value: Option | null;
  onChange: (option: Option | null) => void;
  required?: boolean;
  placeholder?: string;
}

export interface Found {
  options: Option[] | undefined;
  error: Error | null;
}

/** The text of a combobox, and the same once the typing pauses. */
export function useSearchText(): {
  typed: string | null;
  search: string;
  setTyped: (text: string | null) => void;
} {
  const [typed, setTyped] = useState<string | null>(null);
  return { typed, setTyped, search: useSettled(typed ?? "") };
}

type Props = PickerProps & Found & ReturnType<typeof useSearchText>;

/** Picks one of many, by searching on the server. */
export function Combobox({
  label,
  value,
  onChange,
  required,
  placeholder,
  options,
  error,
  typed,
  search,
  setTyped,
}: Props): ReactNode {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  // Enter must not pick a match for the text of a moment ago.
  const items = (search === (typed ?? "") && options) || [];
  const box = useCombobox({
    items,
    selectedItem: value,
    inputValue: typed ?? value?.label ?? "",
    itemToString: (option) => option?.label ?? "",
    itemToKey: (option) => option?.id,
    defaultHighlightedIndex: 0,
    stateReducer: (state, { type, changes }) =>
      // Leaving the field picks nothing.
      type === useCombobox.stateChangeTypes.InputBlur
        ? { ...changes, selectedItem: state.selectedItem }
        : changes,
    onSelectedItemChange({ selectedItem }) {
      setTyped(null);
      onChange(selectedItem);
    },
  });
  // A name that was typed in full counts as picked, once the field is left.
  const [exact, another] = box.isOpen
    ? []
    : items.filter((it) => it.label === typed && it.detail !== NEW);
  const pick = box.selectItem;
  useEffect(() => void (exact && !another && pick(exact)), [exact, another, pick]);
  // Text that names nothing must not pass for "none", which would widen a rule.
  useEffect(
    () => input?.setCustomValidity(typed ? "Choose one from the list." : ""),
    [input, typed],
  );

  return (
    <div className="glc-field glc-combobox">
      <label {...box.getLabelProps()}>{label}</label>
      <input
        {...box.getInputProps({
          ref: setInput,
          required,
          placeholder,
          maxLength: 200,
          onChange({ currentTarget }: { currentTarget: HTMLInputElement }) {
            setTyped(currentTarget.value);
            if (value) onChange(null);
          },
        })}
      />
      <div className="glc-menu" hidden={!box.isOpen}>
        <ul
          {...box.getMenuProps({ "aria-label": "Matches", "aria-labelledby": undefined })}
          hidden={items.length === 0}
        >
          {box.isOpen &&
            items.map((item, index) => (
              <li
                key={item.id}
                {...box.getItemProps({ item, index })}
                data-active={index === box.highlightedIndex}
              >
                {item.label} {item.detail && <small>{item.detail}</small>}
              </li>
            ))}
        </ul>
        {items.length === 0 && (
          <p className="glc-muted">
            {error?.message ??
              (items === options ? "Nothing that you can see matches." : "Searching…")}
          </p>
        )}
      </div>
    </div>
  );
}
