// Runs in the add-in's page ahead of office.js, which looks here for its host.
Object.defineProperty(window, "external", { value: window.parent.workbenchExternal });
