"""eoscli binary"""
