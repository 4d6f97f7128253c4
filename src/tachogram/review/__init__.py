"""The page on which a person checks and corrects the beats of an ECG."""
