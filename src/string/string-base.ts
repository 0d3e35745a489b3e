type Method = (...args: unknown[]) => unknown;

/** Makes the subclass of `String` that the interface `NativeString` describes. */
export function createStringBase(): unknown {
  abstract class Base extends (String as new (text: string) => object) {
    abstract withText(text: string): unknown;

    abstract override valueOf(): string;

    override toString(): string {
      return this.valueOf();
    }

    // The cheapest methods are written out, so that the JIT compiler inlines the native call. The
    // shared wrapper below would take several times as long as the method itself.

    charCodeAt(index: number): number {
      return this.valueOf().charCodeAt(index);
    }

    indexOf(text: string, start?: number): number {
      return this.valueOf().indexOf(text, start);
    }

    lastIndexOf(text: string, start?: number): number {
      return this.valueOf().lastIndexOf(text, start);
    }

    includes(text: string, start?: number): boolean {
      return this.valueOf().includes(text, start);
    }

    startsWith(text: string, start?: number): boolean {
      return this.valueOf().startsWith(text, start);
    }

    endsWith(text: string, end?: number): boolean {
      return this.valueOf().endsWith(text, end);
    }

    match(pattern: RegExp): unknown {
      return this.valueOf().match(pattern);
    }

    search(pattern: RegExp): number {
      return this.valueOf().search(pattern);
    }

    charAt(index: number): unknown {
      return this.withText(this.valueOf().charAt(index));
    }

    slice(start?: number, end?: number): unknown {
      return this.withText(this.valueOf().slice(start, end));
    }

    substring(start: number, end?: number): unknown {
      return this.withText(this.valueOf().substring(start, end));
    }
  }

  const natives = String.prototype as unknown as Record<string, Method>;
  for (const name of Object.getOwnPropertyNames(natives)) {
    if (name === "length" || name === "valueOf" || Object.hasOwn(Base.prototype, name)) continue;
    const method = natives[name];
    Object.defineProperty(Base.prototype, name, {
      configurable: true,
      writable: true,
      value(this: Base, ...args: unknown[]): unknown {
        const result = method.apply(this.valueOf(), args);
        return typeof result === "string" ? this.withText(result) : result;
      },
    });
  }
  // Subclassing leaves V8's String.prototype in dictionary mode, which makes `charCodeAt` about 7
  // times slower in the whole process. Enumerating an instance restores the fast mode.
  for (const _ in Reflect.construct(Base, [""])) break;
  return Base;
}
