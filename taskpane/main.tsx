import { createRoot } from "react-dom/client";
import { App } from "./app";
import { connect } from "./excel/host";

void connect().then((host) =>
  createRoot(document.getElementById("root") as HTMLElement).render(<App host={host} />),
);
