"""eoscli fluids"""
