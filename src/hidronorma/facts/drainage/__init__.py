"""Facts of sanitary sewers and storm drains."""
