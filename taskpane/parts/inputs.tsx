import { Checkbox, Field as FluentField, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Field } from "../../src/input/fields";
import type { UnitSystem } from "../../src/units/measures";
import type { Reading, Texts } from "../size/draft";
import { WORDS } from "../wording";

export interface Form {
  fields: Partial<Record<string, Field>>;
  texts: Texts;
  reading: Reading;
  system: UnitSystem;
  change(texts: Texts): void;
}

function FieldInput({
  form,
  name,
  hints,
}: {
  form: Form;
  name: string;
  hints: boolean;
}): ReactElement | null {
  const { fields, texts, reading, system, change } = form;
  const field = fields[name];
  if (!field) return null;
  const { label, description, quantity, required } = field;
  if (!quantity) {
    const checked = reading.values[name] === true;
    return (
      <FluentField className="whole" hint={description} validationMessage={reading.errors[name]}>
        <Checkbox
          label={label}
          checked={checked}
          onChange={() => change({ ...texts, [name]: checked ? "" : "yes" })}
        />
      </FluentField>
    );
  }
  const unit = quantity.measure.symbols[system];
  const error = reading.errors[name];
  return (
    <FluentField
      label={unit ? `${label} (${unit})` : label}
      required={required}
      hint={hints && !error ? description : undefined}
      validationMessage={error}
    >
      <Input
        value={texts[name] ?? ""}
        title={description}
        autoComplete="off"
        onChange={(_, { value }) => change({ ...texts, [name]: value })}
      />
    </FluentField>
  );
}

export function Inputs({
  form,
  names,
  hints = true,
}: {
  form: Form;
  names: readonly string[];
  hints?: boolean;
}): ReactElement {
  return (
    <div className="fields">
      {names.map((name) => (
        <FieldInput key={name} form={form} name={name} hints={hints} />
      ))}
    </div>
  );
}

interface GroupProps {
  title: string;
  form: Form;
  names: readonly string[];
  children?: ReactNode;
}

/** Inputs that are a step away. The heading says how many are set, so that none acts unseen. */
export function InputGroup({ title, form, names, children }: GroupProps): ReactElement {
  const own = names.filter((name) => form.fields[name]);
  const set = own.filter((name) => form.texts[name]?.trim()).length;
  const hasError = own.some((name) => form.reading.errors[name]);
  const note = hasError ? WORDS.size.groupHasError : set > 0 && WORDS.size.groupSet(set);
  return (
    <Disclosure title={title} note={note && <span className={hasError ? "error" : "muted"}> · {note}</span>}>
      <Inputs form={form} names={own} />
      {children}
    </Disclosure>
  );
}

/** Renders its content only while it is open. */
export function Disclosure({
  title,
  note,
  children,
}: {
  title: string;
  note?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{title}</b>
        {note}
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}

interface ChoiceProps<Key extends string> {
  label: string;
  value: Key;
  options: Record<Key, string>;
  onChange(value: Key): void;
}

export function Picker<Key extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Key>): ReactElement {
  return (
    <FluentField label={label}>
      <Select value={value} onChange={(_, data) => onChange(data.value as Key)}>
        {Object.entries<string>(options).map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </Select>
    </FluentField>
  );
}

export type FormulaKind = "addIn" | "plain";

export function FormulaChoice({
  value,
  onChange,
}: Pick<ChoiceProps<FormulaKind>, "value" | "onChange">): ReactElement {
  const words = WORDS.formulas;
  return (
    <FluentField label={words.label} hint={words.costs[value]}>
      <RadioGroup
        layout="horizontal"
        value={value}
        onChange={(_, data) => onChange(data.value as FormulaKind)}
      >
        <Radio value="addIn" label={words.addIn} />
        <Radio value="plain" label={words.plain} />
      </RadioGroup>
    </FluentField>
  );
}

export function TextInput({ label, value, onChange }: Omit<ChoiceProps<string>, "options">): ReactElement {
  return (
    <FluentField label={label}>
      <Input value={value} maxLength={250} autoComplete="off" onChange={(_, data) => onChange(data.value)} />
    </FluentField>
  );
}
