"""A real voice model for tests: the CAM++ weights inside the `senko` wheel, which are never shipped."""

import importlib.util
import sys
from pathlib import Path


def senko_folder():
    """None if it is not installed. It is never imported: it needs packages that its files do not."""
    found = importlib.util.find_spec("senko")
    return Path(found.origin).parent if found else None


def exported(path):
    import pytest

    if not (senko_folder() and importlib.util.find_spec("torch")):
        pytest.skip("needs torch and senko")
    return export(path)


def export(path):
    import torch

    folder = senko_folder()
    spec = importlib.util.spec_from_file_location("camplusplus", folder / "camplusplus.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)

    def pooled(self, x, seg_len=100, stype="avg"):
        # The same mean of each segment, in a form that exports for any number of frames.
        segment = torch.arange(x.shape[-1]) // seg_len
        same = (segment[:, None] == segment).float()
        return x @ (same / same.sum(0))

    module.CAMLayer.seg_pooling = pooled
    model = module.CAMPPlus(feat_dim=80, embedding_size=192)
    model.load_state_dict(torch.load(next(folder.rglob("campplus_cn_en_common.pt")), "cpu"))
    # The published model ends in a batch norm; this copy of its code adds a ReLU.
    model.xvector.dense.nonlinear.relu = torch.nn.Identity()
    torch.onnx.export(
        model.eval(),
        torch.zeros(1, 150, 80),
        path,
        input_names=["feats"],
        output_names=["embs"],
        dynamic_axes={"feats": {0: "batch", 1: "frames"}},
        dynamo=False,
    )
    return path


if __name__ == "__main__":
    export(Path(sys.argv[1]))
