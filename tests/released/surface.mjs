/** Runs in a page: loads the features, and gives each public global with its public members. */
export async function publicSurface(features) {
  await AdfLoader.load(features);
  const publicKeys = (object) => {
    const keys = [];
    for (let owner = object; owner && ![Object.prototype, Function.prototype, Error.prototype].includes(owner); ) {
      keys.push(...Object.getOwnPropertyNames(owner));
      owner = Object.getPrototypeOf(owner);
    }
    const builtIn = ["arguments", "caller", "constructor", "length", "name", "prototype"];
    return keys.filter((key) => !key.startsWith("_") && !builtIn.includes(key));
  };
  const names = Object.keys(window).filter((name) => /^(Adf(?!Dhtml)|Tr[A-Z])/.test(name));
  const membersOf = (global) => [...publicKeys(global), ...publicKeys(global.prototype).map((key) => `#${key}`)];
  return Object.fromEntries(names.sort().map((name) => [name, [...new Set(membersOf(window[name]))].sort()]));
}
