"""Fit the convolutional QRS network. This alone needs PyTorch: `pip install torch`."""

import numpy as np
import torch
from torch import nn

from tachogram.indexing import nearest
from tachogram.networks.convolutional import DILATIONS, FRAME, STRIDED, ConvolutionalNetwork
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.detect.context import SCALES_MS, context_inputs
from tachogram.validation.fitting.labelled_leads import labelled_leads
from tachogram.validation.fitting.strips import Strips

CHANNELS, LENGTH, BATCH, STEPS = (len(SCALES_MS), 24, 40), 1792, 32, 16_000
# Databases mark different points of a complex, so the frames between these two are not scored.
INSIDE_S, OUTSIDE_S = 0.036, 0.085


def _layers() -> nn.ModuleList:
    width = CHANNELS[-1]
    convolutions = [
        nn.Conv1d(inputs, outputs, taps, step, (taps - step) // 2, bias=False)
        for inputs, outputs, (taps, step) in zip(CHANNELS, CHANNELS[1:], STRIDED, strict=False)
    ]
    convolutions += [nn.Conv1d(width, width, 3, 1, apart, apart, bias=False) for apart in DILATIONS]
    hidden = [nn.Sequential(one, nn.BatchNorm1d(one.out_channels)) for one in convolutions]
    return nn.ModuleList([*hidden, nn.Conv1d(width, 2, 1)])


def forward(layers: nn.ModuleList, values: torch.Tensor) -> torch.Tensor:
    """For each frame, the logit that a complex is there, and how many frames later its R is."""
    for number, layer in enumerate(layers[:-1]):
        rectified = torch.relu(layer(values))
        values = rectified if number < len(STRIDED) else values + rectified
    return layers[-1](values)


def _batch(strips: Strips) -> tuple[torch.Tensor, torch.Tensor]:
    """The inputs, and the time from each frame to its nearest beat."""
    frame_s = (np.arange(LENGTH // FRAME) + 0.5) * FRAME / WORKING_HZ
    drawn = [strips.draw(LENGTH) for _ in range(BATCH)]
    inputs = np.array([context_inputs(samples).T for samples, _ in drawn])
    ahead_s = np.array([beat_s[nearest(beat_s, frame_s)] - frame_s for _, beat_s in drawn])
    return torch.from_numpy(inputs), torch.from_numpy(ahead_s.astype(np.float32))


def _loss(outputs: torch.Tensor, ahead_s: torch.Tensor) -> torch.Tensor:
    inside, outside = ahead_s.abs() < INSIDE_S, ahead_s.abs() > OUTSIDE_S
    presence = nn.functional.binary_cross_entropy_with_logits(
        outputs[:, 0], inside.float(), (inside | outside).float()
    )
    errors = (outputs[:, 1] - ahead_s * WORKING_HZ / FRAME).abs()
    return presence + 0.15 * (errors * ~outside).mean()


def _folded(layers: nn.ModuleList) -> ConvolutionalNetwork:
    """With each batch normalisation folded into its convolution."""
    fused = [nn.utils.fuse_conv_bn_eval(*layer) for layer in layers.eval()[:-1]] + [layers[-1]]
    return ConvolutionalNetwork(
        [one.weight.detach().permute(2, 1, 0).contiguous().numpy() for one in fused],
        [one.bias.detach().numpy() for one in fused],
    )


def fitted(rng: np.random.Generator) -> ConvolutionalNetwork:
    """Every step sees new strips, so none is learned by heart."""
    torch.manual_seed(0)
    strips, layers = Strips(list(labelled_leads()), rng), _layers()
    optimiser = torch.optim.AdamW(layers.parameters(), weight_decay=0.02)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 6e-3, STEPS, pct_start=0.05)
    losses = []
    for step in range(1, STEPS + 1):
        inputs, ahead_s = _batch(strips)
        loss = _loss(forward(layers, inputs), ahead_s)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if step % 500 == 0:
            print(f"step {step:,} of {STEPS:,}: loss {np.mean(losses[-500:]):.4f}", flush=True)
    return _folded(layers)
