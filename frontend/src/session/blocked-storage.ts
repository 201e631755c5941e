// Where storage is blocked, merely reading window.localStorage throws, and react-admin reads it
// as it loads. It copes with the property being undefined.
try {
  void window.localStorage.length;
} catch {
  Object.defineProperty(window, "localStorage", { value: undefined, configurable: true });
}
