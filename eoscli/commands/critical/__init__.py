"""eoscli critical"""
