puts [ns-version]
