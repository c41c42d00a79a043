/* global CustomFunctions */
// A stand-in add-in, so that the host's tests do not depend on the real one.
let calls = 0;
const refuse = (value) => new CustomFunctions.Error("#VALUE!", `x must not be negative; got ${value}`);

CustomFunctions.associate({
  T_DOUBLE: (x) => x.map((row) => row.map((value) => (value < 0 ? refuse(value) : 2 * value))),
  T_ARGS: (...given) => [[JSON.stringify(given)]],
  T_CALLS: () => [[++calls]],
  T_THROW: ([[kind]]) => {
    throw kind === "plain" ? new Error("lost") : new CustomFunctions.Error("#N/A", "no such model");
  },
});
