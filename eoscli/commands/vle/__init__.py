"""eoscli vle"""
