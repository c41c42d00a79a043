import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { Banner, type Notice, noticeOf } from "../parts/actions";
import { Picker } from "../parts/inputs";
import { NO_DRAFTS } from "../size/draft";
import { activeSizingSheet, type SizingSheet, withInputsOf } from "../size/existing-sheet";
import { ExlarWizard } from "../size/exlar-wizard";
import { InsertStep } from "../size/insert-step";
import { LxWizard } from "../size/lx-wizard";
import type { WizardProps } from "../size/wizard";
import type { PaneState, TabProps } from "../state";
import { WORDS } from "../wording";

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A sheet that has not changed since it was loaded leaves the user's edits in the wizard alone. */
function following(sheet: SizingSheet | undefined, state: PaneState): PaneState {
  if (same(sheet, state.linked)) return state;
  if (!sheet) return { ...state, linked: undefined };
  const { drafts, linked } = state;
  const isUntouched =
    same(drafts[sheet.method], NO_DRAFTS[sheet.method]) ||
    (linked && same(drafts, withInputsOf(linked, drafts)));
  return {
    ...state,
    linked: sheet,
    drafts: withInputsOf(sheet, drafts),
    earlier: isUntouched ? state.earlier : drafts,
  };
}

/** Looks at the active sheet when the tab opens, and whenever the user comes back to the pane. */
function useActiveSheet(setState: TabProps["setState"]): Notice | undefined {
  const [trouble, setTrouble] = useState<Notice>();
  useEffect(() => {
    function look(): void {
      activeSizingSheet().then(
        (sheet) => {
          setTrouble(undefined);
          setState((state) => following(sheet, state));
        },
        (error: unknown) => {
          setTrouble(noticeOf(error));
          setState((state) => following(undefined, state));
        },
      );
    }
    look();
    window.addEventListener("focus", look);
    return () => window.removeEventListener("focus", look);
  }, [setState]);
  return trouble;
}

export function SizeTab({ state, setState }: TabProps): ReactElement {
  const { drafts, linked, earlier } = state;
  const { method } = drafts;
  const trouble = useActiveSheet(setState);
  const wizard: WizardProps = {
    draft: drafts[method],
    change: (draft) => setState((now) => ({ ...now, drafts: { ...now.drafts, [method]: draft } })),
    insertStep: (build) => <InsertStep state={state} setState={setState} build={build} />,
  };
  return (
    <>
      {trouble && (
        <Banner tone="warning">
          <p>{trouble.text}</p>
        </Banner>
      )}
      {linked?.method === method && (
        <Banner tone="plain">
          <p>{WORDS.size.loaded(linked.sheet)}</p>
          {earlier && (
            <Button
              size="small"
              onClick={() => setState((now) => ({ ...now, drafts: earlier, earlier: undefined }))}
            >
              {WORDS.size.bringBack}
            </Button>
          )}
        </Banner>
      )}
      <Picker
        label={WORDS.size.method}
        value={method}
        options={WORDS.size.methods}
        onChange={(picked) => setState((now) => ({ ...now, drafts: { ...now.drafts, method: picked } }))}
      />
      {method === "lx" ? <LxWizard {...wizard} /> : <ExlarWizard key={method} drive={method} {...wizard} />}
    </>
  );
}
