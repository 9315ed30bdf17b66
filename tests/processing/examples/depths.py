def cases(ex):
    return {
        "halfwidthdepth": {"INPUT": ex.readings},
        "slopedepth": {"INPUT": ex.readings},
        "fitbody": {"INPUT": ex.readings},
        "forwardmodel": {"INPUT": ex.readings},
    }
