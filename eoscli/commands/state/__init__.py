"""eoscli state"""
