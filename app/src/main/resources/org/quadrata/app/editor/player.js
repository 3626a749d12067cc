// Sings a score through Web Audio.

/** @typedef {{id: string, start: number, end: number, midi: number}} Tone times in milliseconds */

/** A soft flue pipe: the strength of each harmonic. */
const HARMONICS = [0, 1, 0.32, 0.14, 0.05, 0.02];
const VOLUME = 0.18;
const ATTACK_SECONDS = 0.02;
const LEAD_SECONDS = 0.1;
const TICK_MILLISECONDS = 25;

/** @type {(() => void) | undefined} */
let finish;

export const isPlaying = () => finish !== undefined;

export function stop() {
  finish?.();
}

/**
 * @param {Tone[]} tones in order of their starts
 * @param {(ids: string[]) => void} onSounding
 * @returns {Promise<void>} settled when it ends or is stopped
 */
export function play(tones, onSounding) {
  stop();
  const audio = new AudioContext();
  const wave = audio.createPeriodicWave(new Float32Array(HARMONICS.length), Float32Array.from(HARMONICS));
  const end = tones.reduce((last, tone) => Math.max(last, tone.end), 0);
  let next = 0;
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      const now = (audio.currentTime - LEAD_SECONDS) * 1000;
      // Two seconds ahead outlasts the slow timers of a hidden tab.
      for (; next < tones.length && tones[next].start < now + 2000; next++) sound(audio, wave, tones[next]);
      onSounding(tones.filter((tone) => tone.start <= now && now < tone.end).map((tone) => tone.id));
      if (now > end + 200) stop();
    }, TICK_MILLISECONDS);
    finish = () => {
      finish = undefined;
      clearInterval(timer);
      onSounding([]);
      resolve(audio.close());
    };
  });
}

/**
 * @param {AudioContext} audio
 * @param {PeriodicWave} periodicWave
 * @param {Tone} tone
 */
function sound(audio, periodicWave, tone) {
  const [start, end] = [tone.start, tone.end].map((time) => LEAD_SECONDS + time / 1000);
  const pipe = new OscillatorNode(audio, { periodicWave, frequency: 440 * 2 ** ((tone.midi - 69) / 12) });
  const swell = new GainNode(audio, { gain: 0 });
  swell.gain.setTargetAtTime(VOLUME, start, ATTACK_SECONDS);
  swell.gain.setTargetAtTime(0, Math.max(start, end - 2 * ATTACK_SECONDS), ATTACK_SECONDS);
  pipe.connect(swell).connect(audio.destination);
  pipe.start(start);
  pipe.stop(end + 5 * ATTACK_SECONDS);
}
