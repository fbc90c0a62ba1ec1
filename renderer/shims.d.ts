/** For the linter, which cannot look into components. The type checker does, and ignores this. */
declare module '*.vue' {
  const component: import('vue').DefineComponent;
  export default component;
}
