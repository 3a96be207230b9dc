"""Many runs of one model: `sweeping`, `fitting` and `validation` are the ways in.

What to vary (targets, levels) becomes numbered cases (design). Chunks of them are run (passes) here
or elsewhere (workers), and come back as blocks, which are stored (folder) and summed up (outcome).
"""
