import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Drive, MOVE_FIELDS } from "../../src/exlar/application";
import { sum } from "../../src/maths";
import { toSystem } from "../../src/units/measures";
import { type Form, InputGroup, Inputs } from "../parts/inputs";
import { WORDS } from "../wording";
import type { Draft, Reading, Texts } from "./draft";

const words = WORDS.exlar;

interface Props {
  draft: Draft;
  drive: Drive;
  readings: Reading[];
  change(moves: Texts[]): void;
}

export function Moves({ draft: { moves, system }, drive, readings, change }: Props): ReactElement {
  const fields = MOVE_FIELDS[drive];
  const measure = fields.distance.quantity?.measure;
  const drift = sum(readings, ({ values }) => Number(values.distance ?? 0));
  const wayBack =
    measure && Math.abs(drift) > 1e-9
      ? String(Number(toSystem(-drift, measure, system).toPrecision(10)))
      : undefined;
  return (
    <>
      <h3>{words.moves}</h3>
      {readings.map((reading, index) => {
        const form: Form = {
          fields,
          reading,
          system,
          texts: moves[index] ?? {},
          change: (texts) => change(moves.map((move, at) => (at === index ? texts : move))),
        };
        return (
          <fieldset key={index} className="stack">
            <legend>{words.move(index + 1)}</legend>
            <Inputs form={form} names={["distance", "time", "force", "dwell"]} hints={index === 0} />
            {reading.errors[""] && (
              <p className="error" role="alert">
                {reading.errors[""]}
              </p>
            )}
            <InputGroup
              title={words.moveDetails}
              form={form}
              names={["rampTime", "decelTime", "holdForce"]}
            />
            {moves.length > 1 && (
              <Button
                size="small"
                aria-label={words.removeMove(index + 1)}
                onClick={() => change(moves.filter((_, at) => at !== index))}
              >
                {words.remove}
              </Button>
            )}
          </fieldset>
        );
      })}
      <div className="buttons">
        <Button onClick={() => change([...moves, {}])}>{words.addMove}</Button>
        <Button
          disabledFocusable={!wayBack}
          onClick={() => change([...moves, { distance: wayBack ?? "", time: moves.at(-1)?.time ?? "" }])}
        >
          {words.addReturn}
        </Button>
      </div>
    </>
  );
}
