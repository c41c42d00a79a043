import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ActionButton, Banner } from "../parts/actions";
import { FormulaChoice, TextInput } from "../parts/inputs";
import { insertWith, type TabProps } from "../state";
import { WORDS } from "../wording";
import { today } from "./draft";
import { activeSizingSheet, applyUpdate, planUpdate, type SizingSheet } from "./existing-sheet";
import type { BuildSheet } from "./wizard";

const words = WORDS.size;

export function InsertStep({ state, setState, build }: TabProps & { build: BuildSheet }): ReactElement {
  const { drafts, formulas, linked } = state;
  const { project, author, method } = drafts;
  const [toReplace, setToReplace] = useState<string[]>();
  const titleBlock = { project, author, date: today() };
  // A sheet's labels and formulas are written for one drive and one unit system.
  const updatable = linked?.method === method && linked.system === drafts[method].system ? linked : undefined;

  async function link(): Promise<void> {
    const sheet = await activeSizingSheet().catch(() => undefined);
    setState((now) => ({ ...now, linked: sheet, earlier: undefined }));
  }

  async function insert(): Promise<string> {
    const name = await insertWith(formulas, build(titleBlock));
    await link();
    return WORDS.inserted(name);
  }

  async function update(sheet: SizingSheet, agreed: string[] = []): Promise<string | undefined> {
    const planned = planUpdate(sheet, build(titleBlock, sheet.byName.Moves?.area.rows));
    const mustAsk = planned.formulasLost.some((cell) => !agreed.includes(cell));
    setToReplace(mustAsk ? planned.formulasLost : undefined);
    if (mustAsk) return undefined;
    await applyUpdate(sheet, planned);
    await link();
    return words.updated(sheet.sheet, planned.edits.length);
  }

  return (
    <>
      <div className="fields">
        {(["project", "author"] as const).map((key) => (
          <TextInput
            key={key}
            label={words[key]}
            value={drafts[key]}
            onChange={(text) => setState((now) => ({ ...now, drafts: { ...now.drafts, [key]: text } }))}
          />
        ))}
      </div>
      <FormulaChoice value={formulas} onChange={(kind) => setState((now) => ({ ...now, formulas: kind }))} />
      <div className="buttons">
        <ActionButton appearance="primary" action={insert}>
          {words.insert}
        </ActionButton>
        {updatable && (
          <ActionButton action={() => update(updatable)}>{words.update(updatable.sheet)}</ActionButton>
        )}
      </div>
      {updatable && toReplace && (
        <Banner tone="warning">
          <p role="alert">{words.replaceFormulas(toReplace)}</p>
          <ActionButton action={() => update(updatable, toReplace)}>{words.replace}</ActionButton>
          <Button onClick={() => setToReplace(undefined)}>{WORDS.cancel}</Button>
        </Banner>
      )}
    </>
  );
}
