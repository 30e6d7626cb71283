import base from "../jest.config.js";

export default { ...base, rootDir: "..", roots: ["playground/tests"], testTimeout: 60_000 };
