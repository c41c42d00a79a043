import { Tab, TabList } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

interface Props<Name extends string> {
  labels: Record<Name, string>;
  selected: Name;
  select(name: Name): void;
}

export const tabId = (name: string): string => `tab-${name}`;

/** Handles the arrow keys itself: Fluent's handling adds hidden tab stops, which axe rightly reports. */
export function TabStrip<Name extends string>({ labels, selected, select }: Props<Name>): ReactElement {
  const names = Object.keys(labels) as Name[];
  function moveFocus(event: KeyboardEvent): void {
    const at = names.findIndex((name) => tabId(name) === (event.target as Element).id);
    const to = ({ ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 } as Record<string, number>)[
      event.key
    ];
    if (to !== undefined) document.getElementById(tabId(names.at(to % names.length) ?? selected))?.focus();
  }
  return (
    <TabList
      size="small"
      data-tabster={undefined}
      selectedValue={selected}
      onTabSelect={(_, { value }) => select(value as Name)}
      onKeyDown={moveFocus}
    >
      {names.map((name) => (
        <Tab key={name} id={tabId(name)} value={name} tabIndex={name === selected ? 0 : -1}>
          {labels[name]}
        </Tab>
      ))}
    </TabList>
  );
}
