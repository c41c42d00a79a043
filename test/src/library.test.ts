import { convert, exlar, InputError, lx, NotAvailableError } from "../../src";
import { near } from "../support/functions";

const LX26 = { mass: 10, stroke: 200, speed: 250, acceleration: 833 };

test("gives the published figures", () => {
  expect(lx.railLifeKm({ rating: lx.spec("LX2602", "rail C"), meanLoad: 87.72, loadFactor: 1.2 })).toEqual(
    near(11.89e6, 0.001),
  );
  expect(lx.check("LX2602", LX26).find(({ name }) => name === "DN")).toMatchObject({
    value: near(62_250),
    verdict: "pass",
  });
  expect(lx.select(LX26)).toHaveLength(25);
  const newtons = exlar.thrust({
    mass: convert(200, "lb", "kg"),
    acceleration: 1.016,
    friction: 0.15,
    applied: convert(25, "lbf", "N"),
  });
  expect(convert(newtons, "N", "lbf")).toEqual(near(75.73, 0.001));
  expect(
    exlar.size({ weight: 80, lead: 0.04 }, [{ distance: 1, time: 1.15, rampTime: 0.15, force: 17 }]).demand
      .peakThrust,
  ).toEqual(near(550, 0.001));
});

test.each<[string, () => unknown]>([
  ["Mass must be greater than 0", () => lx.select({ ...LX26, mass: NaN })],
  ['no input "inclination"', () => lx.select({ ...LX26, inclination: 90 } as never)],
  ["loadFactor must be at least 1", () => lx.railLifeKm({ rating: 1, meanLoad: 1, loadFactor: 0.5 })],
  ["slip of units", () => exlar.travelLifeKm({ rating: 1, load: 1, lead: 5 })],
  ["needs Lead", () => exlar.size({ weight: 1 }, [{ distance: 1, time: 1 }])],
  [
    'units "metric" is not known',
    () => exlar.size({ weight: 1, lead: 0.01 }, [{ distance: 1, time: 1 }], "metric" as never),
  ],
])("refuses bad input: %s", (message, work) => {
  expect(work).toThrow(InputError);
  expect(work).toThrow(message);
});

test("an unknown name has its own error", () => {
  expect(() => lx.check("LX9999", LX26)).toThrow(NotAvailableError);
});
