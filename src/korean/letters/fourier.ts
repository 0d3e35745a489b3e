/** Complex numbers, as their real and imaginary parts. */
export type Signal = [real: Float64Array, imaginary: Float64Array];

export function emptySignal(size: number): Signal {
  return [new Float64Array(size), new Float64Array(size)];
}

/** Makes the fast Fourier transform, in place, for signals of a size that is a power of two. */
export function fourierTransformOf(size: number): (signal: Signal) => Signal {
  const angles = Float64Array.from({ length: size / 2 }, (_, step) => (-2 * Math.PI * step) / size);
  const [cosines, sines] = [angles.map(Math.cos), angles.map(Math.sin)];
  return (signal) => {
    signal.forEach(sortByReversedBits);
    const [real, imaginary] = signal;
    for (let half = 1; half < size; half *= 2) {
      const stride = size / (2 * half);
      for (let start = 0; start < size; start += 2 * half) {
        for (let low = start, step = 0; low < start + half; low++, step += stride) {
          const high = low + half;
          const turnedReal = real[high] * cosines[step] - imaginary[high] * sines[step];
          const turnedImaginary = real[high] * sines[step] + imaginary[high] * cosines[step];
          real[high] = real[low] - turnedReal;
          imaginary[high] = imaginary[low] - turnedImaginary;
          real[low] += turnedReal;
          imaginary[low] += turnedImaginary;
        }
      }
    }
    return signal;
  };
}

function sortByReversedBits(values: Float64Array): void {
  for (let index = 1, reversed = 0; index < values.length; index++) {
    let bit = values.length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
    if (index >= reversed) continue;
    const value = values[index];
    values[index] = values[reversed];
    values[reversed] = value;
  }
}
