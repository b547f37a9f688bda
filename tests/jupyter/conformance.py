"""Jupyter's own kernel test suite, which checks every message against the protocol's schemas."""

import jupyter_kernel_test


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = "porism"
    language_name = "geoscript"
    file_extension = ".geo"
    completion_samples = [{"text": "circumcir", "matches": {"circumcircle"}}]
    complete_code_samples = ["let A = Point();", "%help"]
    incomplete_code_samples = ["let A = mid(B,"]
    invalid_code_samples = ["let = ;"]
    code_generate_error = "let M = mid(X, Y);"
    code_display_data = [{"code": "let ABC = triangle();", "mime": "application/vnd.porism.figure.v1+json"}]
    code_inspect_sample = "circumcircle"
