from tachogram.configuration import cohort_settings, load_config

CONFIG = load_config({})
ANALYSIS = cohort_settings(CONFIG).measurement
