//! The hall that the music is played in: Schroeder's reverberator, of damped combs and all-pass filters.

/// The combs' delays, in seconds. No two have a common measure, so that their echoes do not pile up.
const COMB_DELAYS: [f32; 4] = [0.0397, 0.0471, 0.0533, 0.0619];
const ALL_PASS_DELAYS: [f32; 2] = [0.0051, 0.0127];
/// The time that the echoes take to fall by 60 dB.
const DECAY_SECONDS: f32 = 2.2;
/// The share of a comb's last output that is mixed into the next, which dulls the echoes as they go on.
const DAMPING: f32 = 0.45;
const ALL_PASS_GAIN: f32 = 0.5;

struct Delay {
    samples: Vec<f32>,
    at: usize,
}

impl Delay {
    fn new(seconds: f32, sample_rate: f32) -> Self {
        Self { samples: vec![0.0; (seconds * sample_rate) as usize + 1], at: 0 }
    }

    /// Returns the oldest sample, and puts in what `next` makes of it.
    fn turn(&mut self, next: impl FnOnce(f32) -> f32) -> f32 {
        let oldest = self.samples[self.at];
        // Flush tiny values to zero, or a silent tail would sink into subnormal numbers, which are slow.
        self.samples[self.at] = Some(next(oldest)).filter(|new| new.abs() > 1e-12).unwrap_or(0.0);
        self.at = (self.at + 1) % self.samples.len();
        oldest
    }
}

pub(super) struct Reverb {
    /// Each comb filter has a delay line, a feedback gain and its last damped output.
    combs: [(Delay, f32, f32); 4],
    all_passes: [Delay; 2],
}

impl Reverb {
    /// Creates a reverberator. Two whose `size` differs a little make a wide stereo pair.
    pub fn new(sample_rate: f32, size: f32) -> Self {
        let delay = |seconds: f32| Delay::new(seconds * size, sample_rate);
        let comb = |seconds: f32| (delay(seconds), 1e-3_f32.powf(seconds / DECAY_SECONDS), 0.0);
        Self { combs: COMB_DELAYS.map(comb), all_passes: ALL_PASS_DELAYS.map(delay) }
    }

    /// Takes one sample, and returns only its reverberation, without the dry signal.
    pub fn next(&mut self, input: f32) -> f32 {
        let echo = |(delay, feedback, last): &mut (Delay, f32, f32)| {
            delay.turn(|oldest| {
                *last = oldest + (*last - oldest) * DAMPING;
                input + *last * *feedback
            })
        };
        let combed = self.combs.iter_mut().map(echo).sum::<f32>() / self.combs.len() as f32;
        self.all_passes.iter_mut().fold(combed, |sample, delay| {
            let oldest = delay.turn(|oldest| sample + oldest * ALL_PASS_GAIN);
            oldest - ALL_PASS_GAIN * (sample + oldest * ALL_PASS_GAIN)
        })
    }
}
