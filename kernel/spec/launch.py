"""Starts the kernel.

Jupyter runs a kernel in the notebook's folder, where `python -m porism` would import a user's own
random.py or porism.py. When Python runs a script, it searches the script's folder instead.
"""

from porism.__main__ import main

main()
